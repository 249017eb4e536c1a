# frozen_string_literal: true

%w[
  clock content converters defaults drops fields filters fragments includes lookups markdown outputs pages styles tags
  templates texts
].each do |name|
  require_relative "hooks/#{name}"
end

module JekyllEdge
  module Reuse
    # Where Jekyll, Liquid and the known plugins are entered. It is done after all plugins have loaded, since a method
    # that one of them renames and wraps would call ours without end.
    module Hooks
      # Ours take the place of these methods, and would leave out a plugin's own.
      REPLACED = /\ALiquid::(?:Variable|VariableLookup)#/.freeze

      class << self
        # Gives false if only conversions can be reused.
        def install(patches)
          return @tracks_liquid unless @tracks_liquid.nil?

          [Effects, Pages, Converters, Markdown, Styles].each(&:install)
          obstacle = obstacle_for_liquid(patches)
          Reuse.report.obstacle = "#{obstacle}, so only Markdown and Sass are" if obstacle
          install_for_liquid(patches) unless obstacle
          @tracks_liquid = !obstacle
        end

        # If the site has that class.
        def into(name, hook, singleton: false)
          type = name.split("::").reduce(Object) do |outer, part|
            outer.const_get(part, false) if outer&.const_defined?(part, false)
          end
          (singleton ? type.singleton_class : type).prepend(hook) if type
        end

        private

        def install_for_liquid(patches)
          [Lookups, Outputs, Clock, Filters, Drops, Fields, Tags, Includes, Fragments, Templates].each(&:install)
          Content.install(patches)
        end

        def obstacle_for_liquid(patches)
          return "liquid-c hides what templates read" if defined?(Liquid::C)
          return "a plugin limits Liquid's resources" if Liquid::Template.default_resource_limits.any?

          "a plugin changes how Liquid finds variables" if patches.any?(REPLACED)
        end
      end
    end
  end
end
