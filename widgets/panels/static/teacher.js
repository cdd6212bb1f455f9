panelAdditions.push((model, root) => {
  root.classList.add("cg-course");
  root.querySelector(".cg-footer").lastElementChild.remove(); // there is no example to return to
  // The downloads go above the long tables.
  root.querySelector(".cg-details").before(root.querySelector(".cg-footer"), root.querySelector(".cg-status"));
});
