// The module has one struct type and one try_table, the newest features that TeaVM's output uses. A policy that came
// in a header cannot be read, so only a worker can tell whether it allows TeaVM's loader to make functions from text.
function mayRunWebAssembly() {
  var policies = self.document ? document.querySelectorAll('meta[http-equiv=content-security-policy i]') : [];
  return typeof WebAssembly === 'object'
    && Array.from(policies).every(meta => !/(default|script)-src/i.test(meta.content) || /'unsafe-eval'/i.test(meta.content))
    && WebAssembly.validate(new Uint8Array(
      [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 2, 95, 0, 96, 0, 0, 3, 2, 1, 1, 10, 8, 1, 6, 0, 31, 64, 0, 11, 11]));
}
