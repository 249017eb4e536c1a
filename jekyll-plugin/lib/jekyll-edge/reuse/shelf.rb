# frozen_string_literal: true

require "digest/md5"
require "fileutils"
require "zlib"
require_relative "records"

module JekyllEdge
  module Reuse
    # Chooses a site's file in the cache's folder, wherever the site is checked out.
    #
    # A name is the key of all that is not tracked, and then four marks: for each of four hash functions, the least hash
    # of a page's path. An edit seldom changes more than one mark, and two sites seldom share two.
    class Shelf
      MARKS = 4
      MIN_SHARED_MARKS = 2
      # Winter and summer.
      INSTANTS = [1_578_000_000, 1_594_000_000].freeze

      # A file of the second folder is copied if the first has none.
      def initialize(folders, site, parts)
        @folder, @fallback = folders
        @key = Digest::MD5.hexdigest([*surroundings, *parts].inspect)
        @marks = marks_of(site.pages + site.collections.values.flat_map(&:docs))
      end

      def open(report)
        Records.new(report.cache = file, @key)
      end

      private

      def file
        own = File.join(@folder, [@key, *@marks].join("-"))
        FileUtils.mkdir_p(@folder, mode: 0o700)
        closest_in(@folder)&.then { File.rename(_1, own) } || closest_in(@fallback)&.then { FileUtils.cp(_1, own) }
        own
      rescue Errno::ENOENT
        own
      end

      def marks_of(pages)
        pages.map { |page| Digest::MD5.hexdigest(page.relative_path.to_s).unpack("a8" * MARKS) }.transpose.map(&:min)
      end

      def closest_in(folder)
        return unless folder

        shared = Dir.glob("#{@key}*", base: folder).grep_v(/\./).to_h { [_1, (_1.split("-") & @marks).size] }
        name, count = shared.max_by(&:last)
        File.join(folder, name) if name && count >= MIN_SHARED_MARKS
      end

      def own_code
        folder = File.dirname(__dir__)
        Dir.glob("**/*.rb", base: folder).sort.map { |path| Zlib.crc32(File.binread(File.join(folder, path))) }
      end

      def surroundings
        [RUBY_VERSION, RUBY_PLATFORM, Encoding.default_external, INSTANTS.map { Time.at(_1).strftime("%z %Z") },
         own_code, Gem.loaded_specs.values.map(&:full_name).sort, Jekyll.logger.writer.level, liquid]
      end

      def liquid
        filters = Liquid::Context.new.strainer.class.ancestors.filter_map(&:name)
        [Liquid::Template.tags.map { |name, _| [name, Liquid::Template.tags[name].name] }.sort_by(&:first), filters,
         Liquid::Template.error_mode, Liquid::Condition.operators.keys]
      end
    end
  end
end
