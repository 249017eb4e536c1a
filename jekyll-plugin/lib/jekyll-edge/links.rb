# frozen_string_literal: true

require_relative "refusal"

module JekyllEdge
  # Refuses a symbolic link that leads out of the repository, unless Jekyll passes over it anyway.
  class Links
    FOLDER_SETTINGS = %w[includes_dir layouts_dir data_dir plugins_dir].freeze
    OUR_FILES = %w[_shared _fragments _api _redirects _headers].freeze

    # Jekyll's entry filter without its test for links, which in safe mode would drop one without a word.
    class Filter < Jekyll::EntryFilter
      def symlink?(_entry)
        false
      end
    end

    # Outside production Jekyll copies a link as a link, which then leads nowhere.
    module Copying
      def copy_file(destination)
        File.symlink?(path) ? FileUtils.cp(path, destination) : super
      end
    end

    # `include_relative` can read a file that is excluded, so that file is checked too.
    module Including
      def read_file(file, context)
        Links.current.check_files(context.registers[:site], [file])
        super
      end
    end

    class << self
      attr_reader :current

      def install(fields)
        @current = new(*fields.values_at("outward", "bounds", "refusal"))
        Jekyll::StaticFile.prepend(Copying)
        Jekyll::Tags::IncludeRelativeTag.prepend(Including)
      end
    end

    # `outward` are the links that the program found, by their paths from the source.
    def initialize(outward, bounds, refusal)
      @outward = outward
      @bounds = bounds.map { |folder| File.join(File.realpath(folder), "") }
      @refusal = refusal
    end

    # Checks the links that the program listed, before Jekyll follows any of them.
    def check_listed(site)
      Refusal.unless_empty(@refusal, @outward.select { |path| always_read?(site, path) || found?(site, path) })
    end

    # The program does not look into folders such as node_modules, which a site may publish all the same.
    def check_read(site)
      documents = site.collections.values.flat_map { _1.docs + _1.files }
      pages = site.pages.map { |page| site.in_source_dir(page.relative_path) }
      check_files(site, pages + (site.static_files + documents).map(&:path))
    end

    def check_files(site, files)
      source = File.join(site.source, "")
      bounds = [*@bounds, File.join(File.realpath(source), "")]
      outside = files.select { _1.start_with?(source) && File.exist?(_1) && !File.realpath(_1).start_with?(*bounds) }
      Refusal.unless_empty(@refusal, outside.map { |file| file.delete_prefix(source) })
    end

    private

    # Jekyll reads these paths whatever `exclude` says.
    def always_read?(site, path)
      link = File.join(site.source, path, "")
      folders = folders_in(site.config).map { |name| File.join(File.expand_path(name, site.source), "") }
      (folders - [File.join(site.source, "")]).any? { |folder| link.start_with?(folder) || folder.start_with?(link) }
    end

    def folders_in(config)
      sass = config["sass"].is_a?(Hash) ? config["sass"] : {}
      named = config.values_at(*FOLDER_SETTINGS) + [sass["sass_dir"] || "_sass", sass["load_paths"]]
      named.flatten.grep(String) + OUR_FILES
    end

    def found?(site, path)
      names = path.split("/")
      names.each_with_index.all? do |name, depth|
        filter = Filter.new(site, File.join(site.source, *names.first(depth)))
        collection?(site, name) ? !filter.excluded?(name) : filter.filter([name]).any?
      end
    end

    def collection?(site, name)
      name.start_with?("_") && (site.collections.key?(name[1..]) || (name == "_drafts" && site.show_drafts))
    end
  end
end
