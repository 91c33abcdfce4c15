// Asks a course platform to fit its frame to this page. The page is too light to load arboretum.js for that.
// Canvas would also shrink a frame that the teacher made taller, so it is asked only to grow. A hidden frame has no height.
new ResizeObserver(function () {
  var height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  if (innerHeight > 0 && height > innerHeight) parent.postMessage({subject: "lti.frameResize", height: height}, "*");
}).observe(document.documentElement);
