// The function keeps TeaVM's names out of the page. A site's build puts the version into the address.
(function () {
  /*! Arboretum. Contains parts of TeaVM, by Alexey Andreev and The Apache Software Foundation, under the Apache License 2.0: apache.org/licenses/LICENSE-2.0 */
  @LANGUAGES@
  @OLD_BROWSER@
  @WASM_TEST@
  @CODE@
  var beside = name => new URL(name, document.currentScript.src || document.baseURI).href;
  @MEASURE_PAGES@
  defineElements(beside('arboretum-full.js?v=unpublished'), beside('arboretum-worker.js?v=unpublished'), '@BUILD@');
})();
