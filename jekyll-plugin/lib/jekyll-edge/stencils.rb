# frozen_string_literal: true

require "json"
require "time"
require "tmpdir"
require_relative "exclusions"
require_relative "model_posts"
require_relative "withheld"

module JekyllEdge
  # Renders made-up posts after the site is written. src/build/stencils/ turns them into stencils, the templates from
  # which the Worker publishes a new post.
  class Stencils
    # While such a post is rendered, its date prints as a placeholder that names the format.
    module Clock
      class << self
        attr_accessor :instant

        def formats
          @formats ||= []
        end

        def placeholder(time, format)
          return unless time.to_i == instant

          entry = { "format" => format, "isUtc" => time.utc? }
          formats << entry unless formats.include?(entry)
          "qXd#{formats.index(entry)}qX"
        end
      end

      def strftime(format)
        Clock.placeholder(self, format) || super
      end

      def xmlschema(*)
        Clock.placeholder(self, utc? ? "%FT%TZ" : "%FT%T%:z") || super
      end

      def iso8601(*digits)
        xmlschema(*digits)
      end

      def rfc822
        Clock.placeholder(self, utc? ? "%a, %d %b %Y %T -0000" : "%a, %d %b %Y %T %z") || super
      end

      def to_s
        Clock.placeholder(self, utc? ? "%F %T UTC" : "%F %T %z") || super
      end
    end

    # A layout may format a date twice over.
    module Parsing
      def parse(text, *)
        Clock.instant && text.match?(/\Aqxd\d+qx\z/i) ? Time.at(Clock.instant) : super
      end
    end

    # Lets Jekyll read a made-up post's text as it would a file, with whichever YAML parser it has.
    module Texts
      def self.texts
        @texts ||= {}
      end

      ruby2_keywords def read(path, *)
        Texts.texts[path]&.dup || super
      end
    end

    def initialize(site, request)
      @site = site
      @file, @posts = request.values_at("file", "posts")
      @model_posts = ModelPosts.new(site)
      @real = @model_posts.posts.to_h { |post| [post.path.delete_prefix("#{site.source}/"), post] }
    end

    # Gives the posts whose text the layout keeps back.
    def write
      intercept
      found = silently do
        in_scratch_folder { { "pages" => @posts.map { |post| render(post) }, "withheld" => withheld } }
      end
      File.write(@file, JSON.generate(found.merge(settings, "dates" => Clock.formats)))
      posts_with(found["withheld"])
    end

    private

    def intercept
      Time.prepend(Clock)
      Time.singleton_class.prepend(Parsing)
      File.singleton_class.prepend(Texts)
    end

    def posts_with(names)
      @site.posts.docs.reject { |post| (post.data.values_at("tags", "categories").flatten & names).empty? }
    end

    def settings
      { "zone" => @site.config["timezone"], "urls" => @real.transform_values(&:url),
        "builtAt" => (@site.time.to_i * 1000 if @site.config["time"] && !@site.future),
        "excluded" => Exclusions.new(@site).patterns(@model_posts.dropped), "usedNames" => @model_posts.names }
    end

    # Other plugins see the made-up posts too, so whatever they write meanwhile goes to a temporary folder.
    def in_scratch_folder
      destination = @site.dest
      Dir.mktmpdir("jekyll-edge-stencils-") do |folder|
        @site.instance_variable_set(:@dest, folder)
        yield
      end
    ensure
      @site.instance_variable_set(:@dest, destination)
    end

    def silently
      streams = [$stdout, $stderr].to_h { |stream| [stream, stream.dup] }
      streams.each_key { |stream| stream.reopen(File::NULL, "w") }
      yield
    ensure
      streams.each { |stream, original| stream.reopen(original) }
    end

    def withheld
      Withheld.new(@site) do |names|
        document = document_for(@posts.first)
        document.data.merge!("tags" => names, "categories" => names, "category" => names.first)
        output_of(document)
      end.names
    end

    def render(post)
      document = document_for(post)
      return { "error" => "it would not be published" } unless published?(document)
      return { "error" => "it has no layout" } unless document["layout"]

      Clock.instant = document.date.to_i if post["hidesDate"]
      { "html" => output_of(document), "url" => document.url, "layout" => document["layout"] }
    rescue StandardError => e
      { "error" => e.message.lines.first.to_s.strip }
    ensure
      Clock.instant = nil
    end

    # As Jekyll's `Publisher` has it, but for the date, which for a placeholder lies in the future.
    def published?(document)
      document.data.fetch("published", true)
    end

    def output_of(document)
      document.output = Jekyll::Renderer.new(@site, document, @site.site_payload).run
      document.trigger_hooks(:post_render)
      document.output
    end

    def read(path, text)
      document = Jekyll::Document.new(File.join(@site.source, path), site: @site, collection: @site.posts)
      Texts.texts[document.path] = text
      document.tap(&:read)
    end

    def document_for(post)
      document = read(post["path"], post["text"])
      # A generator may have given the real posts their layout.
      document.data["layout"] ||= @real[post["layoutOf"]]&.[]("layout")
      newest = @site.posts.docs.last
      document.define_singleton_method(:previous_doc) { newest }
      document
    end
  end
end
