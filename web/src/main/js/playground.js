// The function keeps TeaVM's names out of the page. A site's build puts the version into the address.
(function () {
  /*! Arboretum. Contains parts of TeaVM (teavm.org), under the Apache License 2.0. */
  @OLD_BROWSER@
  @CODE@
  defineElements(new URL('arboretum.js?v=unpublished', document.currentScript.src || document.baseURI).href, '@BUILD@');
})();
