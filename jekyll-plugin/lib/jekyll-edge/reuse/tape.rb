# frozen_string_literal: true

require_relative "lifetimes"

module JekyllEdge
  module Reuse
    # What is being rendered, and whether what it reads is being recorded.
    class Tape
      # The frame that takes the reads. There is none while a value is looked up on a frame's behalf, or once a frame is
      # spoilt.
      attr_reader :frame
      # How often a plugin has been entered that may change the site.
      attr_reader :plugin_calls
      # The payload of the innermost template of a page or a layout, and a context that is like the one it starts with.
      attr_reader :payload, :context

      def initialize
        @stack = []
        @plugin_calls = 0
      end

      def tracking?
        !@frame.nil? || @quiet
      end

      def recording?
        @stack.any? { |frame| frame&.alive? }
      end

      def quietly
        outer = @frame
        was_quiet = @quiet
        @frame = nil
        @quiet = true
        yield
      ensure
        resume(outer, was_quiet)
      end

      # The block gives the value of `read`, and how it finds that is not recorded.
      def reading(read, &block)
        note(read, read.known(&block))
      end

      # Gives the value.
      def note(read, value)
        @frame&.note(read, value) if read
        value
      end

      def depend_on(read)
        reading(read) { read.value(@context) } if @frame
      end

      # Without a frame, what the block renders is no part of what is being rendered.
      def within(frame)
        outer = [@frame, @quiet]
        @stack.push(frame)
        resume(frame, false)
        yield
      ensure
        @stack.pop
        resume(*outer)
      end

      def with_payload(payload, context)
        outer = [@payload, @context]
        enter(payload, context)
        yield
      ensure
        enter(*outer)
      end

      # The innermost frame, whether or not it records.
      def innermost
        @stack.last
      end

      # Whatever is being rendered cannot be reused. `cause` is the plugin or the tag that is to blame, if any is.
      def spoil(cause = nil)
        @stack.reverse_each { |frame| frame&.spoil(cause) }
        @frame = nil
      end

      # What is being rendered can be reused only with the whole template that it is in.
      def confine
        @stack.each { |frame| frame&.confine }
      end

      def plugin_called(plugin, is_harmless)
        @plugin_calls += 1 unless is_harmless
        spoil(plugin) unless @stack.empty? || @stack.last&.cause
      end

      private

      def enter(payload, context)
        @payload = payload
        @context = context
        return unless payload

        pages = [payload["page"], context.registers[:page]]
        Lifetimes.pass(pages.all? { |page| page.equal?(@page) } ? Lifetimes::TEMPLATE : Lifetimes::PAGE)
        @page = pages.first
      end

      def resume(frame, quiet)
        @frame = frame&.alive? ? frame : nil
        @quiet = quiet
      end
    end

    TAPE = Tape.new
  end
end
