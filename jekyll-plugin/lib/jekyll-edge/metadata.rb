# frozen_string_literal: true

require "cgi"
require_relative "api_page"

module JekyllEdge
  # Writes what only Jekyll knows about a page into its head, as `<meta name="edge:…">` tags.
  class Metadata
    # The tags go at the end of the head, so that `<meta charset>` stays within the first 1,024 bytes.
    PLACES = [%r{</head\s*>}i, /<body[\s>]/i].freeze
    NAVIGATION = %w[nav_order nav_exclude nav_title nav_group parent grand_parent ancestor].freeze

    def initialize(page)
      @page = page
    end

    def add_to_output
      if place
        @page.output = @page.output.dup.insert(place, markup)
      elsif @page.data["cache_ttl"]
        Jekyll.logger.warn "jekyll-edge:", "#{@page.relative_path} has no <head> for cache_ttl. Use _headers for it."
      end
    end

    def type
      label = @page.is_a?(Jekyll::Document) ? @page.collection.label : "page"
      { "posts" => "post", ApiPage::COLLECTION => "api" }.fetch(label, label)
    end

    private

    def place
      html = @page.output
      # jekyll-asciidoc calls the documents' hooks for an excerpt too.
      return unless @page.respond_to?(:output_ext)
      return unless html && %w[.html .htm .xhtml].include?(@page.output_ext) && html.valid_encoding?

      PLACES.filter_map { |pattern| html.index(pattern) }.first
    end

    def markup
      fields.flat_map do |name, values|
        Array(values).flatten.map { |value| %(<meta name="edge:#{name}" content="#{CGI.escapeHTML(value.to_s)}">) }
      end.join
    end

    def fields
      data = @page.data
      {
        "type" => type, "date" => date, "search" => search_choice, "cache-ttl" => cache_ttl,
        "tag" => list("tag", "tags"), "category" => list("category", "categories"),
        "boost" => data["search_boost"], "kind" => data["search_kind"], "lang" => data["lang"],
        "name" => data["search_names"]
      }.merge(listing, data.slice(*NAVIGATION).transform_keys { |key| key.tr("_", "-") })
    end

    # A permalink may drop the number that orders a file, as in `01-setup.md`.
    def listing
      number = File.basename(@page.relative_path.to_s)[/\A\d{1,3}(?=[-_. ])/] unless type == "post"
      data = @page.data
      is_hidden = data["hidden"] == true || (data["noindex"] == true && data["search"] != true)
      { "hidden" => is_hidden || nil, "sitemap" => (false if data["sitemap"] == false), "file-number" => number }
    end

    # Only a post has a date of its own. Jekyll gives other documents the build's time, which would change every page at
    # each build.
    def date
      @page.date.strftime("%F") if type == "post"
    end

    def cache_ttl
      ttl = @page.data["cache_ttl"]
      return ttl if ttl.nil? || ttl.to_s.match?(/\A\d+\z/)

      raise Jekyll::Errors::FatalException,
            "#{@page.relative_path}: cache_ttl is #{ttl.inspect}. Give a number of seconds, such as 300."
    end

    def list(singular, plural)
      Jekyll::Utils.pluralized_array_from_hash(@page.data, singular, plural)
    end

    # Nil leaves it to the page's own markup. `search_exclude` is just-the-docs' name for it.
    def search_choice
      paginator = @page.pager if @page.respond_to?(:pager)
      return false if @page.data["search_exclude"] == true || (paginator && paginator.page > 1)

      choice = @page.data["search"].to_s.downcase
      { "true" => true, "false" => false, "exclude" => false }[choice]
    end
  end
end
