# frozen_string_literal: true

require "pathname"
require "tempfile"
require "uri"

module JekyllEdge
  module Reuse
    # A stylesheet depends on the files that its compiler loaded, and on no other's having appeared where it looked.
    module Styles
      # sass-embedded.
      module Embedded
        def compile_string(*, **)
          super.tap { |result| Styles.loaded(result.loaded_urls.grep(/\Afile:/).map { Styles.path_of(_1) }) }
        end
      end

      # sassc, whose warnings go past Ruby.
      module Native
        def render
          return super unless TAPE.frame

          Styles.repeating_warnings { super }.tap { Styles.loaded(dependencies.map(&:filename)) }
        end
      end

      # Ruby Sass: once when it starts, and once for each file that it finds.
      module InRuby
        def compile(*)
          super.tap { Styles.loaded([]) }
        end
      end

      # As above.
      module Importer
        def find_real_file(*)
          super.tap { |file, _| Styles.loaded([file]) if file }
        end
      end

      class << self
        attr_accessor :converter, :is_seen

        def install
          Hooks.into("Jekyll::Converters::Scss", self)
        end

        # A converter may load its compiler only when it is first used.
        def enter_compilers
          Hooks.into("SassC::Engine", Native) if defined?(::SassC::Native)
          return unless defined?(::Sass)
          return ::Sass.singleton_class.prepend(Embedded) if ::Sass.respond_to?(:compile_string)

          Hooks.into("Sass::Importers::Filesystem", Importer) && ::Sass.singleton_class.prepend(InRuby)
        end

        def loaded(files)
          @is_seen = true
          paths = files.map { |file| File.expand_path(file) }.select { |file| File.file?(file) }
          paths.each { |path| note(:file, path) }.map { |path| File.dirname(path) }.uniq.each { note(:styles, _1) }
        end

        def note(kind, path)
          TAPE.depend_on(Read.root(kind, Files.portable(path)))
        end

        def path_of(url)
          URI::DEFAULT_PARSER.unescape(url.sub(%r{\Afile://(?:/(?=[A-Z]:))?}i, ""))
        end

        def add_source_map(text)
          page = @converter.send(:source_map_page)
          page.source_map(text.dup)
          page.site.pages << page
        end

        def repeating_warnings
          Tempfile.create do |file|
            original = $stderr.dup
            $stderr.reopen(file)
            yield
          ensure
            $stderr.reopen(original)
            File.read(file.path).then { |text| Warning.warn(text) unless text.empty? }
          end
        end
      end

      def convert(content)
        return Converters.running(Libraries[:styles]) { super } if Libraries[:styles] || !Converters.own?(self)

        Styles.converter = self
        Reuse.settings.completing { jekyll_sass_configuration } unless @jekyll_sass_configuration
        adding_a_page { Converters.reusing(circumstances, content) { watching_the_compiler { super } } }
      end

      private

      # That of the source map.
      def adding_a_page
        return yield unless @sass_page

        TAPE.spoil
        yield.tap do
          Things.add_new_pages
          Reuse.changed
        end
      end

      def watching_the_compiler
        Styles.enter_compilers
        Styles.is_seen = false
        [*sass_load_paths, *own_folder].each { |folder| Styles.note(:styles, folder) }
        yield.tap do
          TAPE.spoil unless Styles.is_seen
          Effects.note(:source_map, @source_map_page.content.dup) if @source_map_page&.content
        end
      end

      def own_folder
        File.dirname(File.join(@sass_page.site.source, @sass_page.relative_path)) if @sass_page
      end

      def circumstances
        folders = sass_load_paths
        [self.class, folders.map { Files.portable(_1) }, @sass_page && for_source_map(folders)].inspect
      end

      # That says where each file lies, from the source.
      def for_source_map(folders)
        source = Pathname.new(@sass_page.site.source)
        outside = folders.reject { |folder| folder.start_with?("#{source}/") }
        [@sass_page.relative_path, outside.map { [_1, source.relative_path_from(_1)] }]
      end
    end
  end
end
