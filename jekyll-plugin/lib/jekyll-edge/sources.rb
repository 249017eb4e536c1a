# frozen_string_literal: true

require "digest"
require "fileutils"
require "json"
require "pathname"
require "set"
require_relative "setup"

module JekyllEdge
  # Records which Markdown file made which page, for the fast lane. src/site/build-record.ts describes the JSON.
  class Sources
    RECORD = "_edge/build.json"
    MARKDOWN = /\.(?:md|markdown)\z/.freeze

    # A page's `path` is whatever its front matter or its generator says, so the file that is read is noted.
    module Reading
      attr_reader :edge_source

      ruby2_keywords def read_yaml(base, name, *)
        @edge_source = @path || site.in_source_dir(base, name)
        super
      end
    end

    class << self
      attr_accessor :started

      def install
        Jekyll::Page.prepend(Reading)
        Jekyll::Hooks.register(:site, :after_reset) { self.started = Time.now }
      end

      # Plain Jekyll cannot know whether the deploy will have the fast lane. It does know that `serve` is no deploy.
      def install_in_plain_jekyll
        install
        Jekyll::Hooks.register(:site, :post_write, priority: :low) do |site|
          new(site).write(site.in_dest_dir(RECORD)) unless site.config["serving"]
        end
      end
    end

    def initialize(site)
      @site = site
      @root = File.realpath(site.source)
    end

    # `withheld` are documents whose pages do not show their text.
    def write(file, withheld: [])
      sources = { "pages" => pages(withheld), "zone" => @site.config["timezone"], **setup,
                  "future" => @site.future ? true : false, "unpublished" => @site.unpublished ? true : false }
      FileUtils.mkdir_p(File.dirname(file))
      File.write(file, JSON.generate("sources" => sources.compact))
    end

    private

    def pages(withheld)
      written = @site.enum_for(:each_site_file).to_a
      doubtful = (withheld + contested(written)).to_set
      written.group_by { |item| source_of(item) }.filter_map do |source, items|
        entry_for(source, items) if as_read?(source) && doubtful.disjoint?(items.to_set)
      end
    end

    # The output files that two sources both write. The later source wins, and deleting it would publish the other.
    def contested(written)
      written.group_by { |item| item.destination(@site.dest) }.values.reject(&:one?).flatten
    end

    def source_of(item)
      item.is_a?(Jekyll::Page) ? item.edge_source : (item.path if item.respond_to?(:path))&.to_s
    end

    # Pages' gems also copy a file that has no front matter. A source of several pages is left to the build.
    def entry_for(source, items)
      copies, pages = items.partition { |item| item.is_a?(Jekyll::StaticFile) }
      return unless pages.one? && copies.size <= 1 && File.file?(pages.first.destination(@site.dest))

      { "source" => within(@site.source, source), "sourceHash" => text_hash(source), **outputs(*pages, *copies) }
    end

    def outputs(page, copy = nil)
      file = page.destination(@site.dest)
      { "page" => within(@site.dest, file), "pageHash" => Digest::SHA256.file(file).hexdigest,
        "isDated" => page.respond_to?(:date), "copy" => copy && within(@site.dest, copy.destination(@site.dest)) }
        .compact
    end

    # Whether the file is Markdown that lies in the source, is reached through no symbolic link, and did not change
    # while Jekyll ran.
    def as_read?(file)
      file&.match?(MARKDOWN) && File.file?(file) &&
        File.realpath(file) == File.join(@root, within(@site.source, file)) &&
        !File.mtime(file).between?(Sources.started, Time.now)
    end

    def setup
      own = Setup.new(@site)
      { "setup" => own.files.to_h { |file| [within(@site.source, file), text_hash(file)] },
        "folders" => own.folders.map { |folder| within(@site.source, folder) } }
    end

    def within(folder, file)
      Pathname.new(file).relative_path_from(Pathname.new(folder)).to_s.dup.force_encoding("UTF-8").scrub
    end

    # Two checkouts of one commit may differ in their line ends.
    def text_hash(file)
      Digest::SHA256.hexdigest(File.binread(file).delete_prefix("\xEF\xBB\xBF".b).gsub(/\r\n?/n, "\n"))
    end
  end
end
