// The module's bytes travel in a classic script, since a page from a file or in a sandbox may fetch nothing.
(function arboretum(servedPort) {
  /*! Arboretum. Contains parts of TeaVM, by Alexey Andreev and The Apache Software Foundation, under the Apache License 2.0: apache.org/licenses/LICENSE-2.0 */
  @HANDOVER@
  if (!servedPort) return;
  @CODE@
  var early = [], text = atob('@MODULE@'), bytes = new Uint8Array(text.length);
  for (var i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  servedPort.onmessage = event => early.push(event);
  TeaVM.wasmGC.load(bytes).then(loaded => {
    loaded.exports.serveRequests(servedPort);
    servedPort.postMessage({build: arboretum.build});
    early.forEach(event => servedPort.onmessage(event));
  // The page hears of an uncaught error, but not of a rejected promise.
  }).catch(error => setTimeout(() => { throw error; }));
})();
