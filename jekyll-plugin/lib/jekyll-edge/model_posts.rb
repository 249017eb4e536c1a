# frozen_string_literal: true

module JekyllEdge
  # The published posts that may serve as models for a new one. A plugin can withhold a post by any of its fields, which
  # rendering a test post would not reveal. So where an unknown plugin runs, a post counts only if its page shows its
  # text.
  class ModelPosts
    KNOWN = %w[
      archives avatar coffeescript commonmark commonmark-ghpages default-layout edge feed gist github-metadata
      include-cache last-modified-at mentions optional-front-matter paginate paginate-v2 readme-index redirect-from
      relative-links remote-theme seo-tag sitemap titles-from-headings
    ].map { |name| "jekyll-#{name}" }.push("jemoji", "github-pages", "converters/scss").freeze
    OF_KNOWN_GEM = %r{/(?:lib|vendor_ruby)/(?:jekyll/)?#{Regexp.union(KNOWN)}(?:/|\.rb\z)}.freeze
    WORDS = /(?<= )(?:[[:alpha:]]+ ){3}[[:alpha:]]+|[[:alpha:]]{4,}/.freeze
    MARKUP = /\{%-?\s*comment.*?endcomment|\{[{%:].*?\}|<!--.*?-->|<[^>]*>|\]\([^)]*\)|^ *\[[^\]]*\]:[^\n]*/m.freeze

    def initialize(site)
      @site = site
    end

    def posts
      @posts ||= @site.posts.docs.select { |post| post.write? && (!unknown_plugin? || shows_text?(post)) }
    end

    # The tags and categories that are known not to make a plugin withhold a post, or nil if all are safe.
    def names
      return unless unknown_plugin?

      posts.flat_map { |post| post.data.values_at("tags", "categories") }.flatten.compact.map(&:to_s).uniq
    end

    # The files beside those posts that a plugin may have withheld. The fast lane must not take an edit of one for a new
    # post.
    def dropped
      return [] unless unknown_plugin?

      folders = posts.map { |post| File.dirname(post.path) }.uniq
      files = folders.flat_map { |folder| Dir.children(folder).map { |name| File.join(folder, name) } }
      (files - written).select { |file| File.file?(file) }
    end

    private

    def written
      @site.posts.docs.select(&:write?).map(&:path)
    end

    def unknown_plugin?
      @unknown_plugin = own_plugins.any? || code.any? { |file| !known?(file) } if @unknown_plugin.nil?
      @unknown_plugin
    end

    def own_plugins
      @site.safe ? [] : @site.plugin_manager.plugins_path.flat_map { |folder| Dir.glob("**/*.rb", base: folder) }
    end

    # The source files of all the plugin code that Jekyll calls with the site or a post.
    def code
      hooks = Jekyll::Hooks.instance_variable_get(:@registry).values.flat_map(&:values).flatten
      methods = @site.generators.map { |generator| generator.method(:generate) } << @site.publisher.method(:publish?)
      (hooks + methods).map { |callable| callable.source_location&.first.to_s }
    end

    def known?(file)
      file.match?(OF_KNOWN_GEM) || file.start_with?(Jekyll.method(:env).source_location.first.sub(/\.rb\z/, "/"))
    end

    # Looks for the post's last words, since a teaser shows its first ones too.
    def shows_text?(post)
      text = File.binread(post.path).force_encoding("UTF-8").scrub
      words = text.sub(Jekyll::Document::YAML_FRONT_MATTER_REGEXP, "").gsub(MARKUP, "|").scan(WORDS).last(3)
      words.any? && words.all? { |run| post.output.to_s.include?(run) }
    rescue SystemCallError
      false
    end
  end
end
