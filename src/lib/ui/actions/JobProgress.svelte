<script lang="ts">
	import { getSession } from '$lib/ui/session';

	const session = getSession();
	/** Where the bar should be a second from now: the game reports once a second, and the bar glides there. */
	const share = $derived.by(() => {
		const { world, timers } = session.game.ctx;
		const left = world.job && timers.remaining(world.job.timer);
		return world.job && left ? Math.min(1, 1 - (left - 1) / world.job.seconds) : 0;
	});
</script>

<span
	class="absolute inset-0 -z-10 origin-left scale-x-(--share) bg-ember/20 transition-transform duration-1000 ease-linear starting:scale-x-0"
	style:--share={share}
></span>
