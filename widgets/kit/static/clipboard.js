// Several cells, as a spreadsheet copies them. One cell also ends in a line break.
const isBlock = (text) => /[\t\r\n]/.test(text.replace(/[\r\n]+$/, ""));

// Calls `take(control, text)` for what is pasted or dropped in `area`; true means that it was dealt with.
function onPaste(area, take) {
  function offer(event, control, text) {
    if (text && !event.defaultPrevented && area.contains(control) && take(control, text)) event.preventDefault();
  }
  // A drop-down holds no caret, so its paste may be fired at the page, or wherever a caret was left.
  document.addEventListener("paste", (event) => offer(event, document.activeElement, event.clipboardData.getData("text/plain")));
  area.addEventListener("drop", (event) => offer(event, event.target, event.dataTransfer.getData("text/plain")));
  // A phone's keyboard types its clipboard.
  area.addEventListener("beforeinput", (event) =>
    event.inputType === "insertText" && isBlock(event.data ?? "") && offer(event, event.target, event.data));
}

// One pasted cell takes a box's place, or 350 after 600 would be 600350. Of several, a box would turn
// the breaks into spaces, and 600 900 is a number; so they go in as signs, which the kernel refuses.
function keepCellsApart(root) {
  onPaste(root, (box, text) => {
    if (!box.matches("input:not([type])")) return false;
    if (box.matches(".cg-number-box") || /[\r\n]$/.test(text)) box.select();
    if (box.matches(".cg-words-box") || !isBlock(text.trim())) return false;
    box.focus();
    return document.execCommand("insertText", false, text.trim().slice(0, 200).replace(/[\r\n]+/g, "↵").replaceAll("\t", "⇥"));
  });
}
