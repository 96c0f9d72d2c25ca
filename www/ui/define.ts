/** Like Lit's `customElement`, but a second copy of the script on one page does no harm. */
export function element(name: string): (elementClass: CustomElementConstructor) => void {
  return (elementClass) => {
    if (!customElements.get(name)) customElements.define(name, elementClass);
  };
}
