// A worker serves its own scope. On a page, a script that another has asked for hands itself over and does not run.
if (typeof document === 'undefined') servedPort = self;
arboretum.build = '@BUILD@';
if (!servedPort) {
  var ownElement = document.currentScript || {};
  arboretum.address = ownElement.src || '';
  if (ownElement.dataset && 'arboretumWanted' in ownElement.dataset) {
    ownElement.published = arboretum;
    return;
  }
}
