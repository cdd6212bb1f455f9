panelAdditions.push((model, root, { recent }) => {
  root.classList.add("cg-course");
  root.querySelector(".cg-footer").lastElementChild.remove(); // there is no example to return to
  // The browser keeps no key, so reopening «recent work» would pass other variants for the earlier ones.
  for (const element of [recent.toggle, ...recent.elements]) element.hidden = true;
  // The downloads go above the long tables.
  root.querySelector(".cg-details").before(root.querySelector(".cg-footer"), root.querySelector(".cg-status"));
});
