# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # An include is reused by itself, on any page where it would read the same.
    module Includes
      # Jekyll 4's tag does not call the one that it inherits from, so each has this.
      module Rendering
        def render(context)
          memo = Reuse.memo_for_templates if context.environments.first.equal?(TAPE.payload) && !context.global_filter
          return noting_its_file(context) { super } unless memo && Known::TAGS.include?(self.class.name)

          key = "#{@tag_name} #{context.strict_variables} #{context.strict_filters} #{@file} #{@params}"
          memo.render(Memo::Unit.new(key, context)) do
            Filters.forget(context)
            noting_its_file(context) { super }
          end
        end

        private

        def noting_its_file(context)
          Includes.note_file(self, render_variable(context) || @file, context) if TAPE.frame
          yield
        end

        # It would read the page's path, for Jekyll's own incremental build, which is off.
        def add_include_to_dependency(*); end
      end

      class << self
        def install
          %w[IncludeTag OptimizedIncludeTag].each { |name| Hooks.into("Jekyll::Tags::#{name}", Rendering) }
        end

        def note_file(tag, name, context)
          folder = folder_of(tag, name, context) if tag.is_a?(Jekyll::Tags::IncludeRelativeTag)
          TAPE.frame&.add(Read.root(:included, -name, folder).fact)
        rescue ArgumentError, SystemCallError
          # The tag says what is wrong with the name.
          TAPE.spoil
        end

        private

        # Jekyll 4 keeps one template for a file, so a page and an include of it get whichever text came first.
        def folder_of(tag, name, context)
          TAPE.frame.note(Read::REGISTERED_PAGE, context.registers[:page])
          folder = tag.page_path(context)
          TAPE.spoil if Templates.kept_by_jekyll? && Jekyll::Utils.has_yaml_header?(File.join(folder, name))
          Files.portable(folder)
        end
      end
    end
  end
end
