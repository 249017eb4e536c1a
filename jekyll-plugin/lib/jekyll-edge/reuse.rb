# frozen_string_literal: true

require_relative "reuse/errors"
require_relative "reuse/hooks"
require_relative "reuse/memo"
require_relative "reuse/plugins"
require_relative "reuse/report"
require_relative "reuse/settings"
require_relative "reuse/shelf"

module JekyllEdge
  # Reuses whatever an earlier build rendered from the same values. reuse/README.md says how.
  module Reuse
    # The exit code that has the program start Jekyll again.
    START_AGAIN = 9

    # Jekyll's command.
    module Building
      def process_site(site)
        Reuse.building { super }
      end
    end

    class << self
      attr_reader :report, :settings

      # Before any plugin is loaded.
      def install(request)
        @plugins = Plugins.new unless Known.obstacle
        @folders = request.values_at("folder", "fallback")
        @report = Report.new(request.fetch("report"))
        Defaults.install
        Jekyll::Commands::Build.singleton_class.prepend(Building)
        Jekyll::Hooks.register(:site, :post_read, priority: 0) { |site| start(site) }
        Jekyll::Hooks.register(:site, :post_render, priority: 100) { @site = @is_rendering = nil }
      end

      # What a process that is to be forked can do ahead.
      def prepare
        @plugins&.examine_all
      end

      def building
        @process = Process.pid
        yield
        @memo&.commit
        @report.write
      rescue StandardError, SystemStackError, SystemExit => e
        limit = Errors.limit_for(e) if memo_of_this_process
        limit && !limited?(limit) ? start_again(limit) : raise
      end

      # Gives nothing when nothing may be reused. A plugin may render in threads, or in processes of its own.
      def memo
        @site = nil unless Thread.current == Thread.main && Process.pid == @process
        return unless @site

        open unless @store
        @memo if @site
      end

      # Before this the generators run, and may change anything.
      def start_rendering
        return unless @site

        Things.register(@site)
        @is_rendering = true
        @calls = nil
      end

      # The same, for Liquid.
      def memo_for_templates
        memo if @is_rendering && @tracks_liquid
      end

      # A plugin may have changed anything. If it is still running it can do so again, with no further call.
      def settle
        return if @calls == TAPE.plugin_calls || TAPE.recording?

        @calls = @plugins.running? ? nil : TAPE.plugin_calls
        changed
        Fields.disown
        check_settings
      end

      def check_settings
        names = @settings.changed
        other, = names - Settings::OF_MARKDOWN
        start_again([:all, "a plugin changes the setting #{other} while pages are rendered"]) if other
        start_again(:markdown) unless names.empty? || limited?(:markdown)
      end

      def limited?(limit)
        @store&.limits&.include?(limit)
      end

      def changed
        Lifetimes.pass(Lifetimes::SITE)
        DataReads.forget
        Values.forget
        Fields.forget
      end

      # For what turns out not to be safe. The cache is dropped, and later builds keep to the limit.
      def start_again(limit)
        @store.reset(limit)
        exit!(START_AGAIN)
      end

      private

      def memo_of_this_process
        @memo if !@is_off && Process.pid == @process
      end

      def start(site)
        obstacle = Known.obstacle || @plugins.untraced&.then { |path| "#{path} is loaded ahead of Jekyll's plugins" }
        return give_up(obstacle) if obstacle || @is_off

        enter_jekyll
        Files.site = @site = site
        Things.register(site)
      rescue StandardError => e
        give_up(Errors.describe(e))
      end

      def enter_jekyll
        @plugins.trace
        @patches ||= @plugins.patches
        @tracks_liquid = Hooks.install(@patches)
      end

      def open
        @settings = Settings.new(@site)
        @store = Store.new(Shelf.new(@folders, @site, [@settings.for_key, @plugins.digests, @patches]).open(@report))
        @memo = Memo.new(@store, @report)
        @store.limits.grep(Array).each { |_, reason| give_up(reason) }
      rescue SystemCallError => e
        give_up("the cache cannot be opened (#{e.message})")
      end

      def give_up(obstacle)
        @report.obstacle = obstacle unless @is_off
        @is_off = true
        @site = nil
        @plugins&.stop
      end
    end
  end
end
