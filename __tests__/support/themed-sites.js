import { gemfile, PAGES_GEMFILE } from "./gems.js";

const SPEC = `openapi: 3.0.0
info: { title: Seeds, version: "1" }
paths:
  /seeds:
    get:
      operationId: listSeeds
      summary: List the seeds
      responses: { "200": { description: The seeds. } }
`;

const front = (fields) =>
  `---\n${Object.entries(fields)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join("")}---\n`;

/** A site that any Jekyll builds, with no use of the plugin. */
function plainSite({ config, Gemfile, layouts, more }) {
  return {
    Gemfile,
    "_config.yml": `title: Allotment\ndescription: Notes on a garden\nurl: https://garden.example.com\ntime: 2026-06-01 12:00:00 +0000\ntimezone: UTC\n${config}\n`,
    "index.html": front({ layout: layouts.home, title: "Home" }),
    "soil.md": `${front({ layout: layouts.page, title: "Soil", permalink: "/soil/", tags: ["loam"] })}## Drainage\n\nClay holds water.\n\n\`\`\`ruby\nputs "dig"\n\`\`\`\n`,
    "_posts/2026-03-02-frost.md": `${front({ layout: layouts.post, title: "Frost dates", categories: ["weather"] })}Cover the marrows.\n`,
    ...more,
  };
}

/** What is added to it, to use each of the plugin's tags and an API page. */
function pluginFiles({ layouts }) {
  return {
    "_shared/water.md": "## Daily\n\nWater {{ crop }} at dusk.\n\n## Never\n\nAt noon.\n",
    "_data/season.yml": "name: spring\n",
    "_fragments/season.html": "<b>It is {{ data.season.name }}.</b>",
    "_api/seeds.yaml": SPEC,
    "tags.md": [
      front({ layout: layouts.page, title: "Watering", permalink: "/watering/", cache_ttl: 90 }),
      '{% transclude water section="Daily" crop="leeks" %}',
      '{% ifversion ">=1" %}Newest.{% else %}Older.{% endifversion %} {% context linux %}Anywhere.{% endcontext %}',
      "{% esi season %}",
      "{% esifragment season %}No season.{% endesifragment %}",
      "{% breadcrumbs %}\n\n{% sidebar %}\n\n{% prev_next %}\n\n{% related %}",
    ].join("\n\n"),
    "hidden.md": `${front({ layout: layouts.page, title: "Hidden", search: false })}Clay again.\n`,
  };
}

const onJekyll4 = (theme) => gemfile('gem "jekyll"', `gem "${theme}"`);
const BLOG = { home: "home", page: "page", post: "post" };

const THEMES = {
  "github-pages": {
    jekyll: "3.10.0",
    Gemfile: PAGES_GEMFILE,
    config:
      'theme: jekyll-theme-cayman\nrepository: team/docs\nbaseurl: ""\nplugins: [jekyll-feed]',
    layouts: { home: "default", page: "default", post: "default" },
  },
  minima: { Gemfile: onJekyll4("minima"), config: "theme: minima", layouts: BLOG },
  "just-the-docs": {
    Gemfile: onJekyll4("just-the-docs"),
    config: "theme: just-the-docs",
    searchBox: "#search-input",
    layouts: BLOG,
  },
  "minimal-mistakes": {
    Gemfile: onJekyll4("minimal-mistakes-jekyll"),
    config: "theme: minimal-mistakes-jekyll\nsearch: true\nplugins: [jekyll-include-cache]",
    searchBox: ".search__toggle",
    layouts: { home: "home", page: "single", post: "single" },
  },
  chirpy: {
    searchBox: "#search-input",
    Gemfile: onJekyll4("jekyll-theme-chirpy"),
    config: [
      "theme: jekyll-theme-chirpy\nlang: en\npaginate: 10\nsocial: { name: Allotment, links: [/] }",
      "collections: { tabs: { output: true } }\ncompress_html: { clippings: all, comments: all, endings: all }",
      "jekyll-archives:\n  enabled: [categories, tags]\n  layouts: { category: category, tag: tag }",
      "  permalinks: { tag: /tags/:name/, category: /categories/:name/ }",
    ].join("\n"),
    layouts: BLOG,
  },
};

export const THEMED_SITES = Object.entries(THEMES).map(([name, theme]) => ({
  name,
  jekyll: theme.jekyll ?? "4.4.1",
  files: plainSite(theme),
  layouts: theme.layouts,
  searchBox: theme.searchBox,
  pluginFiles: pluginFiles(theme),
}));
