# Frozen: every key of content format 1. Each text that starts with "said-" must reach a page. Never edit it.
format: 1
title: said-site-title
description: said-site-description
text: said-site-text
url: https://example.org/said-url/
language: pt-BR
cover: {family: vee, depth: 2}
order: [second, first]
groups: {said-group: said-group-sentence}
