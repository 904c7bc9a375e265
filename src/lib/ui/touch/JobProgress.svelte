<script lang="ts">
	import { getSession } from '$lib/runtime/session';

	const session = getSession();
	const { secondsLeft: left, seconds, held } = $derived(session.view.valley.job);
</script>

<!-- It glides to the end by itself, and sets out afresh from each report of the game's. -->
{#key left}
	<span
		class={['absolute inset-0 origin-left bg-ember', !held && 'gliding']}
		style:scale="{Math.max(0, 1 - left / seconds)} 1"
		style:--left="{left}s"
	></span>
{/key}

<style>
	:global(:root[data-motion='full']) .gliding {
		animation: fill var(--left) linear forwards;
	}

	@keyframes fill {
		to {
			scale: 1 1;
		}
	}
</style>
