panelAdditions.push((model, root) => {
  root.classList.add("cg-course");
  root.querySelector(".cg-footer").lastElementChild.remove(); // there is no example to return to
  // The downloads go above the long tables.
  root.querySelector(".cg-details").before(root.querySelector(".cg-footer"), root.querySelector(".cg-status"));
  if (!model.get("spec").uploads.some(({ name }) => name === "archivo")) return;
  // The editor, in this same page, hands over its assignment.
  addEventListener("cargas:tarea", (event) => {
    if (!root.isConnected) return;
    event.preventDefault();
    sendFile(model, "archivo", event.detail);
    root.scrollIntoView();
    root.querySelector("h3").focus({ preventScroll: true });
  });
});
