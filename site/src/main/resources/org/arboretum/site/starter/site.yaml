# yaml-language-server: $schema=schema/site.json
# The site as a whole. Every other .yaml file in this folder is a gallery.
format: 1
title: My arboretum
description: A few trees, each grown from a few numbers.

# The address where the site will be published. It turns on the sitemap, link previews and ready-made embed code.
# url: https://example.org/trees/

# The language of the menus, buttons and sliders: en, es, fr or de. "arboretum translate" adds any other.
# language: es

# The order of the galleries, by file name. Galleries that are not listed come last, sorted by name.
order: [first-trees]

# Values for the tree of each picture in the photos folder. "joints: full" grows a full crown that stands upright.
photos: {joints: full}

# Markdown for the home page.
text: |
  Start with [the first trees](first-trees.yaml), or grow your own in the [playground](play.html).
