# frozen_string_literal: true

require_relative "assignments"
require_relative "effects"
require_relative "failures"
require_relative "frame"
require_relative "page"
require_relative "store"

module JekyllEdge
  module Reuse
    # Gives what an earlier rendering gave, if all that it read is the same; else renders, and remembers that.
    class Memo
      # What is being rendered. An include has its caller's `context`. A page's own template has a `payload`, and a
      # context only to be checked in. A conversion has neither.
      Unit = Struct.new(:key, :context, :payload)
      # How the key of a page's own template starts. No other page would read the same, so its text need not be held.
      OWN = "\0"

      def initialize(store, report)
        @store = store
        @report = report
        @shared = Candidates.new
        @failures = Failures.new
        @page = Page.new("", store, @shared)
      end

      # An excerpt is rendered while another page reads it, and is a page of its own.
      def page(name, &block)
        outer = @page
        @page = Page.new(name, @store, @shared)
        TAPE.within(nil, &block).tap { guarded { @page.keep } }
      ensure
        @page = outer
      end

      def render(unit, &block)
        return record(unit, spoilt: true, &block) if hopeless?(unit.key)

        Reuse.settle
        calls = TAPE.plugin_calls
        entry, text = TAPE.quietly { guarded { earlier(unit) } }
        return reuse(entry, unit, text) if entry && calls == TAPE.plugin_calls

        Reuse.settle unless calls == TAPE.plugin_calls
        record(unit, &block)
      end

      def commit
        guarded { @page.keep }
        guarded { @store.commit }
        @store.reset if @damaged
      rescue SystemCallError
        # A full disk costs only the cache.
      end

      private

      # A damaged cache costs only time.
      def guarded
        yield unless @damaged
      rescue Records::Damaged
        @damaged = true
        nil
      end

      def hopeless?(key)
        @failures.expected?(key) && !guarded { @page.had?(key) }
      end

      def earlier(unit)
        entry = @page.find(unit.key, unit.context)
        [entry, @store.text_of(entry)] if entry
      end

      def reuse(entry, unit, text)
        pass_up(entry, unit, [entry])
        unit.context.scopes.last.merge!(Assignments.unpack_all(entry.assigned, unit.context)) if entry.assigned.any?
        Effects.replay(entry.effects) unless entry.effects.empty?
        text
      end

      def record(unit, spoilt: false, &block)
        frame = Frame.new((unit.context unless unit.payload), unit.payload)
        [frame, TAPE].each { |one| one.spoil(nil) } if spoilt
        text = @report.rendering(frame) { TAPE.within(frame, &block) }
        @failures.note(unit.key, frame)
        frame.alive? ? keep(frame, unit, text) : holder.concat(frame.children)
        text
      end

      def keep(frame, unit, text)
        entry = entry_of(frame, unit)
        pass_up(entry, unit, storable?(entry, frame, unit, text) ? [remember(entry, unit, text)] : frame.children)
      end

      def entry_of(frame, unit)
        Entry.new(unit.key, frame.variables.values, unit.payload ? {} : frame.assigned, frame.effects,
                  Shape.of(frame.variables.keys), Facts.new(frame.facts), nil, frame.children.uniq)
      end

      # An include that breaks its caller's loop is reused only with that caller.
      def storable?(entry, frame, unit, text)
        frame.complete? && text.instance_of?(String) && !unit.context&.interrupt? && pack(entry, frame, unit.context)
      end

      def pack(entry, frame, context)
        return true if entry.assigned.empty?
        return false if @store.limits.include?(:assignments) || Assignments.hidden?(entry.assigned, context)

        packed = Assignments.pack_all(context.scopes.last.slice(*entry.assigned.keys), frame)
        entry.assigned = packed if packed
      end

      def remember(entry, unit, text)
        entry.text = text.dup
        @store.add(entry)
        unit.payload ? entry.text = nil : @shared.add(entry)
        entry
      end

      def pass_up(entry, unit, kept)
        holder.concat(kept)
        unit.payload ? (TAPE.spoil if TAPE.frame) : TAPE.frame&.absorb(entry, unit.context)
      end

      def holder
        TAPE.innermost&.children || @page.used
      end
    end
  end
end
