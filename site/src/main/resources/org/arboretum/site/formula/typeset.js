// Runs in Rhino before KaTeX, and gives the function that Katex.java calls.
var self = this;
var console = { log: function () {}, warn: function () {}, error: function () {} };

(function () {
  var MOST_TOKENS = 50000;
  var WIDEST_EM = 50;
  var NARROWEST_LINE_EM = 13;

  // A macro can multiply its argument by splicing, which takes memory and hardly any instructions.
  var splice = Array.prototype.splice;
  Array.prototype.splice = function () {
    if (this.length > MOST_TOKENS) {
      throw new RangeError("Too many tokens");
    }
    return splice.apply(this, arguments);
  };

  function refuse(context) {
    throw new katex.ParseError(context.command + " is not allowed, since a formula holds no link, picture or HTML");
  }

  // Roughly how wide a part is, in ems. It errs on the wide side. The rows of a vlist lie one above another.
  function width(node) {
    var classes = node.classes || [];
    var style = node.style || {};
    var inner = (node.children || []).map(width).reduce(function (all, each) {
      return classes.indexOf("vlist") < 0 ? all + each : Math.max(all, each);
    }, 0);
    var spaces = [style.marginRight, style.borderRightWidth, style.width].reduce(function (all, length) {
      return all + (/em$/.test(length) ? Math.max(0, parseFloat(length)) : 0);
    }, 0);
    var letters = (node.text || "").replace("\u200b", "").replace(/[^a-z\d]/g, "$&$&").length;
    return inner + spaces + letters * (classes.indexOf("mtight") < 0 ? 0.5 : 0.37);
  }

  // A line can break only between the runs of a formula, and the style sheet needs those places marked.
  function markBreaks(html) {
    html.children = html.children.map(function (run, index) {
      return { toMarkup: function () { return (index > 0 ? '<span class="formula-break"></span>' : "") + run.toMarkup(); } };
    });
  }

  // KaTeX has commands that LaTeX lacks, such as \R, and authors are used to defining those themselves.
  function defineAnew(context) {
    var name = context.consumeArg().tokens.map(function (token) { return token.text; }).join("");
    return (context.isDefined(name) ? "\\renewcommand{" : "\\providecommand{") + name + "}";
  }

  return function (tex, display) {
    try {
      var tree = katex.__renderToDomTree(tex, {
        displayMode: display,
        strict: "ignore",
        trust: refuse,
        maxSize: WIDEST_EM,
        maxExpand: 1000 + 30 * tex.length,
        // A new object each time, so that no formula's definitions reach another.
        macros: {
          "\\newcommand": defineAnew,
          "\\mbox": "\\text",
          "\\label": "\\@firstoftwo{}",
          "\\sen": "\\operatorname{sen}",
          "\\senh": "\\operatorname{senh}",
          "\\arcsen": "\\operatorname{arcsen}",
          "\\euro": "\\text{\u20ac}",
        },
      });
      // Safari's keyboard can scroll only what has a tabindex.
      if (display || tree.children[1].children.some(function (run) { return width(run) > NARROWEST_LINE_EM; })) {
        tree.classes.push("formula-scroll");
        tree.setAttribute("tabindex", "0");
      }
      if (!display) {
        markBreaks(tree.children[1]);
      }
      return [true, tree.toMarkup()];
    } catch (failure) {
      if (failure.name === "RangeError" || failure.name === "InternalError" || /^Too many exp/.test(failure.rawMessage)) {
        throw failure;
      }
      return [false, failure.rawMessage || failure.message];
    }
  };
})();
