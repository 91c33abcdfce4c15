# The format's own keys, as JSON Schema. ContentSchema adds the definitions that come from the families: "values",
# "family", one for each parameter, and the parameters of "axis" and "tick".
site:
  title: Arboretum site.yaml
  type: [object, "null"]
  additionalProperties: false
  properties:
    format: &format {description: The version of the content format., enum: [1, "1"]}
    title: {description: The site's name., type: &line [string, number]}
    description: {description: A sentence for the home page and for search engines., type: *line}
    text: {description: Markdown for the home page., type: *line}
    url: {description: "The public address. It turns on the sitemap, canonical links and link previews.", type: string}
    language: {description: "The language of the site, as a tag such as es or pt-BR. Spanish, French and German are built in, and arboretum translate adds others.", type: string}
    cover: &tree {$ref: "#/definitions/tree"}
    order: {description: "Galleries by file name. Those left out follow, by name.", type: [array, string]}
    groups:
      description: The groups of galleries in order, each with a sentence under its title.
      type: object
      additionalProperties: {type: *line}
    photos: {description: "Values for the tree of each photo that no gallery names, such as joints: full.", type: [object, "null"]}

gallery:
  title: Arboretum gallery
  type: [object, "null"]
  additionalProperties: false
  properties:
    format: *format
    title: {description: The gallery's name. By default it is the file's., type: *line}
    language: {description: "The language of this gallery's pages, where it is not the site's.", type: string}
    group: {description: A heading that galleries share on the home page and in menus., type: *line}
    summary: {description: One sentence for the gallery's card., type: *line}
    text: {description: Markdown that introduces the gallery., type: *line}
    cover: *tree
    scores: &scores {$ref: "#/definitions/scores"}
    tree: *tree
    sections: {description: The gallery's parts., type: array, items: {$ref: "#/definitions/section"}}
    guide:
      description: A page for the teacher, which also lists the answers to the questions.
      type: object
      additionalProperties: false
      properties:
        aims: {description: "Markdown: who the lesson is for, and what they will learn.", type: *line}
        timing: {description: "Markdown: how long each part takes.", type: *line}
        mistakes: {description: "Markdown: what students are likely to get wrong.", type: *line}
        notes: {description: "Markdown: anything else, such as equipment or sources.", type: *line}
    retired: {description: "Trees that the gallery no longer shows, whose pages keep their addresses.", type: array, items: *tree}

beside-values:
  title: {description: The tree's name., type: *line}
  caption: {description: A line under its picture., type: *line}
  text: {description: Markdown for its page., type: *line}
  diagram: &diagram {description: "The name of a diagram to show in place of the picture, or boxes or boxes-drawing to count boxes beside a live tree.", type: string}
  view: &view {description: "The part of the plane to show, as x0,y0,x1,y1.", type: [string, array]}
  show: {description: "The name of a diagram to open beside a live tree, such as balance.", type: string}
  play: {description: "The animation that a live tree plays, such as growth, or a sweep of any number, such as angle:0..180.", type: string}
  measures: &measures {description: "What to measure on the first fork: widths, lengths, areas, angles, apex or right-angle.", type: [array, string, "null"]}
  unit: &unit {description: "The real size of the trunk, such as 5cm, for the measures.", type: [string, number]}
  trace: &trace {description: "The points of a live tree that leave a path, such as corner.", type: [array, string, "null"]}
  hold: &hold {description: Whether a live tree's view stays as it opened., enum: ["on", "off", true, false]}

definitions:
  tree:
    description: A family and its values, or a link from the playground.
    if: {type: string}
    else: {$ref: "#/definitions/values"}
  section:
    type: object
    additionalProperties: false
    properties:
      title: {description: The section's heading., type: *line}
      text: {description: Markdown above the pictures., type: *line}
      notes: {description: Markdown below the pictures., type: *line}
      tree: *tree
      trees: {description: A list of trees., type: array, items: *tree}
      rows: &axis {$ref: "#/definitions/axis"}
      columns: *axis
      aspect: {description: "A picture's width to its height, such as 3:2.", type: *line}
      size: {description: How much of the page's width a picture takes., enum: [small, medium, large, full]}
      view: {description: "x0,y0,x1,y1, or shared for one scale throughout.", type: [string, array], examples: [shared]}
      diagram: *diagram
      controls: {description: "Makes the trees live, with a control for each of these parameters. b:1..3 limits a range, and angle:30..90:5 its step too.", type: [array, string, "null"]}
      measures: *measures
      unit: *unit
      trace: *trace
      hold: *hold
      questions: {description: Questions that the page checks., type: array, items: {$ref: "#/definitions/question"}}
      explain: {description: Markdown that opens once the section's questions have been tried., type: *line}
      scores: *scores
  question:
    description: A question that asks for a number or a choice, or sets a goal to reach with the live tree.
    type: object
    additionalProperties: false
    oneOf:
      - {required: [ask], oneOf: [{required: [number]}, {required: [choices, right]}, {required: [goal]}]}
      - {required: [predict], oneOf: [{required: [number]}, {required: [choices]}]}
    properties:
      ask: {description: Markdown that puts the question., type: *line}
      predict: {description: "In place of ask: Markdown that asks for a guess, which is kept and not marked.", type: *line}
      blind: {description: Whether the section's pictures stay hidden until this prediction is made., enum: [true, false, "on", "off"]}
      number: {description: "The right number, such as 30, 2.5 or 1/3.", type: *line}
      unit: {description: "The number's unit, such as cm.", type: string}
      choices: {description: The answers to choose from., type: array, minItems: 2, maxItems: 26, uniqueItems: true, items: {type: &choice [string, number, boolean]}}
      right: {description: The text of the right choice., type: *choice}
      goal: {description: "Parameters or figures of the live tree, with the values to reach.", type: object, minProperties: 1}
      within: {description: "How far off an answer may be, such as 0.5 or 2%. A goal may have one for each name.", type: [string, number, object]}
      hint: {description: Markdown that a student can unfold., type: *line}
      explain: {description: Markdown that opens after the right answer., type: *line}
  axis:
    description: One parameter and a list of its values.
    type: object
    minProperties: 1
    maxProperties: 1
    additionalProperties: false
  tick:
    type: object
    additionalProperties: false
    properties:
      value: {description: The parameter's value in this row or column.}
      label: {description: What the axis shows in place of the value., type: *line}
      note: {description: A second line under the label., type: *line}
      view: *view
      measures: *measures
      unit: *unit
  scores:
    description: A CSV file of a classifier's scores.
    type: [string, object]
    additionalProperties: false
    properties:
      file: {description: The CSV file., type: string}
      credit: {description: Who made the scores., type: *line}
      label: {description: "What pages call the score, such as our p(tree).", type: *line}
      show: {description: What to show besides each tree's score., type: [array, string], items: {enum: [ranking, charts, comparison, means, sorted, curves]}}
      where: &where {description: "Takes only the rows with these values, such as {angle: 70}.", type: object}
      compare:
        description: A second scores file, to set these scores against.
        type: [string, object]
        additionalProperties: false
        properties:
          file: {description: The CSV file., type: string}
          label: {description: What pages call its score., type: *line}
          where: *where
          by: {description: The only parameters that must agree for two rows to pair., type: [array, string]}
