// Finds and loads a language. It is not Java, since a browser that is too old for our Java must be told so in its own
// words. A site's build fills the list in, so that no file is asked for in vain, and no cache serves an old one.
var siteLanguages = {own: 'en', offered: []};
var ownScript = self.document && document.currentScript || {};
var languageFolder = ownScript.src && !('alone' in ownScript.dataset) ? new URL('.', ownScript.src).href : '';

function nearestLanguage(node) {
  while (node && !(node.hasAttribute && node.hasAttribute('lang'))) node = node.parentNode || node.host;
  return node ? node.getAttribute('lang') : '';
}

// A language's script stays in the page, where all of our scripts find it, whoever put it there.
function languageScript(tag) {
  return Array.from(document.querySelectorAll('script[data-arboretum-language]'))
    .find(script => script.dataset.arboretumLanguage === tag.toLowerCase());
}

// The receiver gets the language as JSON, or nothing for English, and whether that stands in for a file that failed.
// It is called at once unless the file must be fetched, and again if a file comes after it has been given up.
function loadLanguage(wanted, receive) {
  wanted = wanted.trim().replace(/_/g, '-');
  var script, offer, tag = wanted.toLowerCase();
  for (; ; tag = tag.includes('-') ? tag.replace(/-[^-]*$/, '') : 'en') {
    script = languageScript(tag);
    offer = languageFolder && siteLanguages.offered.find(one => one.address && one.tag.toLowerCase() === tag);
    if (script || offer) break;
    if (tag === 'en') return receive('', false);
  }
  if (!script) {
    script = document.createElement('script');
    script.dataset.arboretumLanguage = tag;
    script.nonce = ownScript.nonce || '';
    script.onerror = () => script.remove();
    setTimeout(() => script.dispatchEvent(new Event(script.overdue = 'overdue')), 2500);
    try {
      script.src = languageFolder + offer.address;
    } catch (refused) {
      return receive('', true);
    }
    document.head.append(script);
  }
  var last, answer = () => {
    // Another version's words may have other short keys and other blanks.
    var json = script.published && script.published.catalogue === siteLanguages.catalogue
      ? script.published.json(wanted) : '';
    if (json !== last) receive(last = json, !json);
  };
  if (script.published || script.overdue) answer();
  if (!script.published) ['load', 'error', 'overdue'].forEach(type => script.addEventListener(type, answer));
}
