title: Allotment
description: A planner for small vegetable gardens.
lang: en

# Jekyll leaves out files that start with an underscore unless it is told otherwise.
include: [_redirects, _headers]

permalink: /news/:year/:month/:day/:title/
collections:
  docs:
    output: true
    permalink: /docs/:name/

defaults:
  - scope: { path: "" }
    values: { layout: default }
  - scope: { path: fragments }
    values: { layout: null }

edge:
  experiments:
    offer: { frost: 50, calendar: 50 }
