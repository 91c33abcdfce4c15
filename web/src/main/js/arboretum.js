// One function holds all of the script. That keeps TeaVM's names out of the page, and lets the script read its own
// source for workers and self-contained files, even where it may not fetch. Given a port, it serves requests there.
// Given a site, it takes elements over from the smaller script.
(function arboretum(servedPort, site) {
  /*! Arboretum. Contains parts of TeaVM, by Alexey Andreev and The Apache Software Foundation, under the Apache License 2.0: apache.org/licenses/LICENSE-2.0 */
  if (!site) {
    @HANDOVER@
  }
  @LANGUAGES@
  if (site) languageFolder = site.folder;
  @OLD_BROWSER@
  @WASM_TEST@
  @CODE@
  if (site) return takeOver(arboretum, site.folder, site.address);
  if (!servedPort) return defineElements(arboretum);
  serveRequests(servedPort);
  servedPort.postMessage({build: arboretum.build});
})();
