# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # An include is reused by itself, on any page where it would read the same.
    module Includes
      # One that renders in less time, so often in a row, takes longer to look up. It is then part of its caller.
      QUICK_SECONDS = 0.00015
      RUNS_TIMED = 8

      # Jekyll 4's tag does not call the one that it inherits from, so each has this.
      module Rendering
        def render(context)
          memo = memo_in(context) unless Includes.quick?(@file)
          return noting_its_file(context) { super } unless memo

          key = "#{@tag_name} #{context.strict_variables} #{context.strict_filters} #{@file} #{@params}"
          memo.render(Memo::Unit.new(key, context)) do
            Filters.forget(context)
            Includes.timing(@file) { noting_its_file(context) { super } }
          end
        end

        private

        def memo_in(context)
          is_usual = context.environments.first.equal?(TAPE.payload) && !context.global_filter
          Reuse.memo_for_templates if is_usual && Known::TAGS.include?(self.class.name)
        end

        def noting_its_file(context)
          Includes.note_file(self, render_variable(context) || @file, context) if TAPE.frame
          yield
        end

        # It would read the page's path, for Jekyll's own incremental build, which is off.
        def add_include_to_dependency(*); end
      end

      class << self
        def install
          @quick_runs = Hash.new(0)
          %w[IncludeTag OptimizedIncludeTag].each { |name| Hooks.into("Jekyll::Tags::#{name}", Rendering) }
        end

        def quick?(file)
          @quick_runs[file] >= RUNS_TIMED
        end

        def timing(file)
          started = Process.clock_gettime(Process::CLOCK_MONOTONIC)
          yield.tap do
            is_quick = Process.clock_gettime(Process::CLOCK_MONOTONIC) - started < QUICK_SECONDS
            @quick_runs[file] = is_quick ? @quick_runs[file] + 1 : 0
          end
        end

        def note_file(tag, name, context)
          folder = folder_of(tag, name, context) if tag.is_a?(Jekyll::Tags::IncludeRelativeTag)
          TAPE.depend_on(Read.root(:included, -name, folder))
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
