# frozen_string_literal: true

require "digest/md5"
require "rbconfig"
require_relative "bytecode"
require_relative "known"
require_relative "libraries"
require_relative "tape"

module JekyllEdge
  module Reuse
    # Code that could do anything: the site's `_plugins`, and the gems that extend Jekyll and are not `Known`.
    # Unless its `Bytecode` shows that there is no need, whatever it runs within is not reused, and after it every value
    # is looked at again.
    class Plugins
      GEM = %r{\A.*(?<!/bundler)/gems/(?<name>[^/]+?)-(?<version>\d[^/]*)/}.freeze
      EXTENDS_JEKYLL = /Jekyll|Liquid|Kramdown|Rouge/.freeze
      HAS_CODE = /\b(?:def|do|define_method|proc|lambda)\b|->|\{\s*\|/.freeze
      OWN_STATE = [Liquid::Tag, defined?(Liquid::Strainer) ? Liquid::Strainer : Liquid::StrainerTemplate].freeze
      OURS = "#{File.expand_path('../../..', __dir__)}/"
      STANDARD = [OURS, "<", *RbConfig::CONFIG.values_at("rubylibdir", "rubyarchdir").map { "#{_1}/" }].freeze
      SYSTEM = RbConfig::CONFIG.values_at("vendordir", "vendorarchdir", "sitedir").compact.reject(&:empty?).freeze

      def initialize
        @earlier = $LOADED_FEATURES.grep(/\.rb\z/)
        @compiled = []
        @owners, @examined, @extending, @files = Array.new(4) { {} }
        TracePoint.new(:script_compiled) { |event| compiled(event) }.enable
      end

      # Tracing slows their code, so it starts only once the site is read.
      def trace
        return if @traces

        examine_all
        @traces = []
        @compiled.each { |path, code| follow(path, code) }.clear
      end

      def examine_all
        @compiled.each { |path, _| examine(path) }
      end

      def stop
        @traces&.each(&:disable)&.clear
      end

      # A plugin that was loaded ahead of this one cannot be traced.
      def untraced
        @earlier.find { |path| owner_of(path) && [EXTENDS_JEKYLL, HAS_CODE].all? { has?(path, _1) } }
      end

      # Whether one of them has called what is running now, and so may change the site once that returns.
      def running?
        !@files.empty? && caller_locations.any? { |frame| @files.key?(frame.path) }
      end

      def digests
        @files.keys.select { |path| File.file?(path) }.map { |path| Digest::MD5.file(path).hexdigest }
      end

      # The methods that they have put into Jekyll's classes, which may depend on the environment.
      def patches
        return [] if @files.empty?

        name_of = Module.instance_method(:name)
        ObjectSpace.each_object(Module).flat_map do |type|
          name = name_of.bind_call(type)
          name&.start_with?("Jekyll", "Liquid", "Kramdown") ? patches_of(type).map { "#{name}##{_1}" } : []
        end.sort
      end

      private

      def compiled(event)
        path = event.eval_script ? event.path : event.instruction_sequence.path
        return unless owner_of(path)
        return @compiled << [path, event.instruction_sequence] unless @traces

        examine(path)
        follow(path, event.instruction_sequence)
      end

      # A gem's name, or else the path. Gives nothing for code that is known.
      def owner_of(path)
        @owners.fetch(path) do
          gem = GEM.match(path)
          is_known = path.start_with?(*STANDARD) || (gem && Known.gem?(gem[:name], gem[:version]))
          @owners[path] = is_known ? nil : gem&.[](:name) || path
        end
      end

      # An installed library that never names Jekyll runs only when a plugin or a known gem calls it.
      def examine(path)
        return if @examined.key?(path)

        @examined[path] = is_installed = GEM.match?(path) || path.start_with?(*SYSTEM)
        @extending[owner_of(path)] ||= !is_installed || has?(path, EXTENDS_JEKYLL)
      end

      def has?(path, pattern)
        File.file?(path) && File.binread(path).match?(pattern) && code_in(path).match?(pattern)
      end

      def code_in(path)
        File.file?(path) ? File.binread(path).gsub(/^\s*#.*/n, "") : ""
      end

      def follow(path, code)
        owner = owner_of(path)
        return unless @extending[owner]

        Libraries.examine(code_in(path), owner) unless @files.key?(path)
        @files[path] = @files[code.path] = true
        Bytecode.parts_of(code).each do |part, level|
          @traces << trace_for(owner, level).tap { |trace| trace.enable(target: part) } unless level == :nothing
        end
      end

      # Nothing reads the instance variables of a tag, or of the object that has the filters.
      def trace_for(owner, level)
        TracePoint.new(:call, :b_call) do |event|
          is_harmless = level == :reading || (level == :own_state && OWN_STATE.any? { |type| event.self.is_a?(type) })
          TAPE.plugin_called(owner, is_harmless)
        end
      end

      def patches_of(type)
        [type, type.singleton_class].flat_map do |own|
          (own.ancestors.take_while { |other| other != own } << own).flat_map do |part|
            names = part.instance_methods(false) + part.private_instance_methods(false)
            names.select { |name| @files.key?(part.instance_method(name).source_location&.first) }
          end
        end
      end
    end
  end
end
