<script lang="ts">
	import { rewardsView } from '$lib/character/rewards/view';
	import { getSession } from '$lib/runtime/session';
	import { overdone } from './wording';

	const session = getSession();
	const { sinkingIn, stale } = $derived(rewardsView(session.game.ctx));
	const chores = $derived(stale.flatMap((one) => overdone(session.game.ctx.data, one) ?? []).slice(0, 3));
</script>

{#if sinkingIn >= 1}
	<p class="note">{Math.floor(sinkingIn)} more experience is still sinking in.</p>
{/if}
{#if chores.length}
	<p class="note">
		You learn little just now from {chores.join(', or ')}. A change or a rest will mend that.
	</p>
{/if}
