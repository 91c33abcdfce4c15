// A language's script. It leaves its words on its own element, where web's languages.js looks for them. It is ES2015,
// since it also tells an old browser that it is too old.
(function publish(language) {
  var script = document.currentScript, written = new Map();
  // A region has its language's words, and may have its own numbers: Mexico writes 0.5 where Spain writes 0,5.
  var jsonFor = wanted => {
    var isOf = tag => (wanted + '-').toLowerCase().startsWith(tag.toLowerCase() + '-');
    var regional = language.tag !== 'en' && isOf(language.tag) && /^[a-z]+(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(wanted);
    var region = Object.keys(language.regions).filter(isOf).pop();
    return JSON.stringify({
      tag: language.tag,
      asked: regional ? wanted : language.tag,
      direction: language.direction,
      numbers: region ? language.regions[region] : language.numbers,
      patterns: language.patterns,
    });
  };
  var escape = letter => '\\u' + (0x10000 + letter.charCodeAt(0)).toString(16).slice(1);
  script.dataset.arboretumLanguage = language.tag.toLowerCase();
  script.published = {
    catalogue: language.catalogue,
    json: wanted => written.get(wanted) || written.set(wanted, jsonFor(wanted)).get(wanted),
    source: () => '(' + publish + ')(' + JSON.stringify(language).replace(/[^ -;=-~]/g, escape) + ');\n',
  };
})(@LANGUAGE@);
