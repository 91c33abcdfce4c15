// The function keeps TeaVM's names out of the page.
(function () {
  /*! Arboretum. Contains parts of TeaVM, by Alexey Andreev and The Apache Software Foundation, under the Apache License 2.0: apache.org/licenses/LICENSE-2.0 */
  @LANGUAGES@
  // A package carries its language, and has no other.
  if (document.documentElement.hasAttribute('data-package')) languageFolder = '';
  @CODE@
  startQuestions(document.documentElement);
})();
