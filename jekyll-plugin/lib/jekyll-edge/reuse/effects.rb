# frozen_string_literal: true

require_relative "files"

module JekyllEdge
  module Reuse
    # What rendering does beside giving text. It is done again when the text is reused.
    module Effects
      # Jekyll's log.
      module Log
        def add(severity, message = nil, progname = nil)
          Effects.saying(:log, severity, (message || progname).to_s) && super
        end
      end

      # Ruby's, which Sass writes to.
      module Warnings
        ruby2_keywords def warn(message, *)
          super if Effects.saying(:warning, message.to_s)
        end
      end

      class << self
        def install
          Jekyll.logger.writer.singleton_class.prepend(Log)
          Warning.singleton_class.prepend(Warnings)
        end

        def note(*effect)
          TAPE.frame&.effects&.push(effect)
        end

        # Gives false if it is not to be said.
        def saying(*effect, text)
          note(*effect, Files.portable(text.dup.force_encoding("UTF-8").scrub)) if TAPE.frame
          !@silenced
        end

        def silenced
          was = @silenced
          @silenced = true
          yield
        ensure
          @silenced = was
        end

        def replay(effects)
          TAPE.quietly { effects.each { |effect| send(*effect) } }
        end

        private

        def log(severity, text)
          Jekyll.logger.writer.add(severity, Files.local(text))
        end

        def warning(text)
          Warning.warn(Files.local(text))
        end

        def fragment(path, parameters, text)
          Fragments.fill(path, parameters, text)
        end

        def source_map(text)
          Styles.add_source_map(text)
        end
      end
    end
  end
end
