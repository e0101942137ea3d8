/** Does what Chrome's page translation does: it replaces each text node with a `<font>`. */
export function translatePage() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes.filter(
    (it) => !it.parentElement.closest('[translate=no],script,font'),
  )) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}
