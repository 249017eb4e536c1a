# frozen_string_literal: true

require "cgi"
require "json"

module JekyllEdge
  # A page that `build` made from an OpenAPI file; its `path` is that file's. It is a document and not a page, since
  # themes list every page in their menus. Its content is never run as Liquid.
  class ApiPage < Jekyll::Document
    COLLECTION = "api_pages"

    def self.add_all(site, file, layout)
      collection = site.collections[COLLECTION] = Jekyll::Collection.new(site, COLLECTION)
      collection.metadata["output"] = true
      File.foreach(file, encoding: "utf-8") do |line|
        spec, data, content = JSON.parse(line).values_at("spec", "data", "content")
        collection.docs << new(site.in_source_dir(spec), site: site, collection: collection).fill(data, content, layout)
      end
      refuse_clashes(site, collection.docs)
    end

    def self.refuse_clashes(site, pages)
      taken = pages.to_h { |page| [page.destination(site.dest), page] }
      site.each_site_file do |other|
        page = taken[other.destination(site.dest)] unless other.is_a?(ApiPage)
        next unless page

        raise Jekyll::Errors::FatalException,
              "#{other.relative_path} and #{page.relative_path} both want #{page.url}. Move it, or set edge.api.path."
      end
    end

    def fill(fields, html, wanted)
      layout = choose_layout(wanted)
      merge_data!(fields.merge("layout" => layout))
      self.content = shows_title?(layout) ? html : "<h1>#{CGI.escapeHTML(fields['title'])}</h1>\n#{html}"
      self
    end

    # Jekyll takes two documents of one path for the same, and would write only the first.
    alias == equal?

    def extname
      ".html"
    end

    def render_with_liquid?
      false
    end

    # Jekyll would give it the time of the build, and so change it each time.
    def date
      data["date"]
    end

    private

    def choose_layout(wanted)
      found = [wanted, "api", data["layout"], "page", "default"].find { |name| site.layouts.key?(name) }
      return found if wanted.nil? || found == wanted

      raise Jekyll::Errors::FatalException, "edge.api.layout is #{wanted}, but there is no such layout. Correct it."
    end

    def shows_title?(name, seen = [])
      layout = site.layouts[name]
      return false if layout.nil? || seen.include?(name)

      layout.content.match?(/<h1[^<]*(?:page\.title|\{\{-?\s*title\b)/) ||
        shows_title?(layout.data["layout"], [*seen, name])
    end
  end
end
