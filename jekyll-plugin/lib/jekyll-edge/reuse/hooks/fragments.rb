# frozen_string_literal: true

module JekyllEdge
  module Reuse
    # `include_cached` gives every page what the first one rendered. So the fragment is a value that pages read, and the
    # first page's filling it in is an effect.
    module Fragments
      class << self
        def install
          Hooks.into("JekyllIncludeCache::Tag", self)
        end

        def find(path, parameters, context)
          key = key_of(path, parameters, context)
          JekyllIncludeCache.cache[key] if JekyllIncludeCache.cache.key?(key)
        end

        def fill(path, parameters, text)
          JekyllIncludeCache.cache[key_of(path, parameters, TAPE.context)] = text.dup
        end

        private

        # The plugin's key holds only within one process.
        def key_of(path, parameters, context)
          values = parameters && Assignments.unpack_all(parameters, context)
          JekyllIncludeCache::Tag.allocate.send(:key, Files.local(path), values)
        end
      end

      def render(context)
        fragment = fragment_in(context) if TAPE.frame
        return super unless TAPE.frame

        read = Read.root(:fragment, *fragment)
        TAPE.reading(read) { read.value(context) } || super.tap { |text| Effects.note(:fragment, *fragment, text.dup) }
      end

      private

      def fragment_in(context)
        Includes.note_file(self, render_variable(context) || @file, context)
        values = parse_params(context) if @params
        parameters = values && Assignments.pack_all(values)
        # The plugin tells drops apart by identity, and only a document keeps one drop.
        TAPE.spoil if values && (!parameters || values.each_value.grep(Liquid::Drop).any? { !lasting?(_1) })
        [Files.portable(path(context)), parameters]
      end

      def lasting?(drop)
        drop.instance_of?(Jekyll::Drops::DocumentDrop)
      end
    end
  end
end
