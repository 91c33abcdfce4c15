// The function keeps TeaVM's names out of the page.
(function () {
  /*! Arboretum. Contains parts of TeaVM (teavm.org), under the Apache License 2.0. */
  @CODE@
  startQuestions(document.documentElement);
})();
