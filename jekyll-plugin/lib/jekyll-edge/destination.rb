# frozen_string_literal: true

require_relative "refusal"

module JekyllEdge
  # Tells whether plain Jekyll built what lies in the destination, before that is erased.
  class Destination
    SIGNATURE = /<meta name="(?:generator" content="Jekyll v\d|edge:type")/.freeze
    OUR_TAGS = /<meta name="edge:[^>]*>/.freeze

    # `files` lay there before the build began.
    def initialize(site, files)
      @site = site
      @files = files.reject { |file| file.start_with?(*site.keep_files) }
      @items = {}
      site.each_site_file { |item| @items[item.destination(site.dest)] = item }
    end

    def strangers
      proven? ? @files.reject { |file| item_of(file) || signed?(file) } : @files.reject { |file| copied?(file) }
    end

    private

    # Whether the folder is an earlier build of this site. A file name proves nothing, since any folder may have an
    # index.html, so it takes one page that this site made.
    def proven?
      @files.any? { |file| rendered?(file) || (item_of(file) && signed?(file)) }
    end

    def item_of(file)
      @items[File.join(@site.dest, file)]
    end

    def bytes_of(file)
      path = File.join(@site.dest, file)
      File.file?(path) ? File.binread(path) : ""
    end

    def signed?(file)
      html = file.end_with?(".html") ? bytes_of(file) : ""
      html.match?(SIGNATURE) && !html.start_with?("---")
    end

    def rendered?(file)
      output = item_of(file).output.to_s.b if item_of(file).respond_to?(:output)
      output && !output.empty? && output.gsub(OUR_TAGS, "") == bytes_of(file)
    end

    def copied?(file)
      item_of(file).is_a?(Jekyll::StaticFile) && File.binread(item_of(file).path) == bytes_of(file)
    end
  end
end
