// A theme that was copied before measure.js existed names playground.js on its Measure page.
if (document.querySelector('arboretum-measure, arboretum-twin')) {
  var measure = document.createElement('script');
  Object.assign(measure.dataset, document.currentScript.dataset);
  measure.src = beside('measure.js?v=unpublished');
  return document.head.append(measure);
}
