# frozen_string_literal: true

require_relative "files"
require_relative "things"

module JekyllEdge
  module Reuse
    # What a `Read` may start from. Each is a method here, with its arguments.
    module Roots
      OF_THE_CALLER = %i[variable global registered_page].freeze

      class << self
        def value((kind, *arguments), context)
          send(kind, context, *arguments)
        end

        private

        def variable(context, name)
          context.find_variable(name)
        end

        alias global variable

        # The page that is being rendered, as tags find it.
        def registered_page(context)
          context.registers[:page]
        end

        def thing(_, id)
          Things.find(id).to_liquid
        end

        def object(_, id)
          Things.find(id)
        end

        def text(_, text)
          text
        end

        def today(_)
          Time.now.strftime("%F")
        end

        def fragment(context, path, parameters)
          Fragments.find(path, parameters, context)
        end

        # A tag that reads no variable is run again.
        def tag(context, markup)
          Effects.silenced { ((@tags ||= {})[markup] ||= Liquid::Template.parse(markup)).render!(context) }
        end

        def included(_, name, folder)
          Files.included(name, folder)
        end

        def file(_, path)
          Files.version_of(Files.local(path))
        end

        def styles(_, folder)
          Files.styles_in(Files.local(folder))
        end
      end
    end
  end
end
