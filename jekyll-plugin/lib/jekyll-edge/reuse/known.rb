# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # The gems whose code may run while a template is recorded, or between two pages, with no harm. Whatever else they
    # read is seen to in hooks/. Each is known up to the end of the major version that the tests build with.
    module Known
      GEMS = {
        "jekyll" => 4, "liquid" => 5, "kramdown" => 2, "kramdown-parser-gfm" => 1, "rouge" => 4,
        "github-pages" => 232, "jekyll-archives" => 2, "jekyll-avatar" => 0, "jekyll-coffeescript" => 1,
        "jekyll-commonmark" => 1, "jekyll-commonmark-ghpages" => 0, "jekyll-default-layout" => 0, "jekyll-feed" => 0,
        "jekyll-gist" => 1, "jekyll-github-metadata" => 2, "jekyll-include-cache" => 0, "jekyll-mentions" => 1,
        "jekyll-octicons" => 14, "jekyll-optional-front-matter" => 0, "jekyll-paginate" => 1,
        "jekyll-readme-index" => 0, "jekyll-redirect-from" => 0, "jekyll-relative-links" => 0,
        "jekyll-remote-theme" => 0, "jekyll-sass-converter" => 3, "jekyll-seo-tag" => 2, "jekyll-sitemap" => 1,
        "jekyll-titles-from-headings" => 0, "jekyll-watch" => 2, "jemoji" => 0,
        "commonmarker" => 0, "html-pipeline" => 2, "github-pages-health-check" => 1
      }.freeze

      # Tags whose output follows from what they are seen to read.
      TAGS = %w[
        Liquid::Assign Liquid::Break Liquid::Capture Liquid::Case Liquid::Comment Liquid::Continue Liquid::Echo
        Liquid::For Liquid::If Liquid::InlineComment Liquid::Raw Liquid::TableRow Liquid::Unless
        Jekyll::Tags::HighlightBlock Jekyll::Tags::IncludeTag Jekyll::Tags::OptimizedIncludeTag
        Jekyll::Tags::IncludeRelativeTag Jekyll::Tags::Link Jekyll::Tags::PostUrl
        Jekyll::Avatar Jekyll::Octicons Jekyll::SeoTag JekyllFeed::MetaTag JekyllIncludeCache::Tag
        JekyllEdge::ContextBlock JekyllEdge::EsiBlock JekyllEdge::EsiTag JekyllEdge::NavigationTag
        JekyllEdge::VersionBlock
      ].freeze

      # Jekyll 4.0 leaves one page's variables to the next.
      JEKYLLS = [Gem::Requirement.new("~> 3.9"), Gem::Requirement.new("~> 4.1")].freeze

      class << self
        def gem?(name, version)
          GEMS.key?(name) && version.to_i <= GEMS[name]
        end

        # Why nothing can be reused here, if so.
        def obstacle
          return "that needs Ruby 3, or on Windows 3.3" unless ruby?
          return "Liquid #{Liquid::VERSION} is not known" unless Liquid::VERSION.to_i.between?(4, GEMS["liquid"])

          version = Gem::Version.new(Jekyll::VERSION)
          "Jekyll #{version} is not known" if JEKYLLS.none? { |known| known.satisfied_by?(version) }
        end

        def ruby?
          RUBY_ENGINE == "ruby" && RUBY_VERSION.to_i >= 3 && $stdout.respond_to?(:pread)
        end

        # By name.
        def other_tags
          Liquid::Template.tags.map { |name, _| [name, Liquid::Template.tags[name]] }
                          .reject { |_, tag| TAGS.include?(tag.name) }.to_h
        end
      end
    end
  end
end
