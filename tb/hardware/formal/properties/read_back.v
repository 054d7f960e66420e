// The crossing's way back. From its strobe's start to its end, a data read shows the last byte
// written or, if a read came last, the byte that was fetched for that read's address.
module read_back #(
    parameter PARALLEL = 1  // the part has a bus that can be read
) (
    input wire       tick,
    input wire       given,

    // At the pins
    input wire       in_reset,
    input wire       showing,  // a data read is under way
    input wire       reads,    // it ends
    input wire       writes,
    input wire [7:0] written,
    input wire [7:0] d_out,

    // On the system clock's side
    input wire       odd_reads_crossing,
    input wire       got_read,
    input wire       got_reset,
    input wire       moves     // an access that may change the address or the RAM
);

  (* probe = "u_host.ram_read_o" *) wire fetches;
  (* probe = "u_host.ram_data_i" *) wire [7:0] ram_data;

  reg [7:0] written_q = 8'h00, fetched_q, loaded_q, shown_q;
  reg arriving_q, fresh_q = 1'b0, read_last_q = 1'b0, showing_q = 1'b0;

  wire [7:0] fetched = arriving_q ? ram_data : fetched_q;
  wire [7:0] loaded = got_read ? fetched : loaded_q;

  always @($global_clock) begin
    {showing_q, shown_q} <= {showing, d_out};
    if (in_reset) {read_last_q, written_q} <= 9'd0;
    else if (writes) {read_last_q, written_q} <= {1'b0, written};
    else if (reads) read_last_q <= 1'b1;

    if (tick) begin
      {arriving_q, fetched_q, loaded_q} <= {fetches, fetched, loaded};
      fresh_q <= !moves && !got_reset && (fresh_q || fetches);
    end
  end

  // Why it works: of two slots, the free one is filled ahead while the other is shown.

  (* probe = "u_holder.read_last_q" *) wire shows_slot;
  (* probe = "u_holder.written_q" *) wire [7:0] held;
  (* probe = "u_holder.fill_i" *) wire fills;
  (* probe = "u_holder.fill_slot_i" *) wire filled_slot;
  (* probe = "u_holder.free_slot_q" *) wire hidden_slot;
  (* probe = "u_host.free_slot_q" *) wire free_slot;
  (* probe = "u_holder.slot0_q" *) wire [7:0] slot0;
  (* probe = "u_holder.slot1_q" *) wire [7:0] slot1;

  wire in_use = (showing || read_last_q) && !in_reset;
  wire [7:0] in_free_slot = free_slot ? slot1 : slot0;
  wire kept = arriving_q ? fills && filled_slot == free_slot : in_free_slot == fetched_q;
  wire in_step = (hidden_slot ^ free_slot) == odd_reads_crossing;
  wire fills_shown = showing && read_last_q && fills && filled_slot != hidden_slot;
  wire held_ok, fetch_ok, step_ok, kept_ok, all_ok;

  lemma write_held (given, in_reset || {shows_slot, held} == {read_last_q, written_q}, held_ok);
  lemma fetched_ahead (held_ok, !got_read || got_reset || fresh_q, fetch_ok);
  lemma slots_in_step (fetch_ok, !in_use || in_step, step_ok);
  lemma kept_in_free_slot (step_ok, !fresh_q || got_reset || kept, kept_ok);
  lemma filled_unseen (kept_ok, !fills_shown, all_ok);

  steady: assert property (!(all_ok && showing && showing_q) || d_out == shown_q);
  after_a_write: assert property (!(all_ok && reads && !read_last_q) || d_out == written_q);
  after_a_read: assert property (!(all_ok && reads && read_last_q) || d_out == loaded);

  // The hardest case: a read ends as the one before it arrives.
  if (PARALLEL) begin : g_parallel
    read_on_a_read: cover property (all_ok && reads && got_read && d_out == 8'hA5);
  end

endmodule
