<script lang="ts">
	import type { SceneModel } from './model';

	const { model }: { model: SceneModel } = $props();
</script>

<div class="scene" data-phase={model.phase}>
	{#each ['woodcutter', 'maud', ...model.company] as id, index (id)}
		<div data-actor={id} style:left="{30 + index * 16}%"></div>
	{/each}
</div>

<style>
	.scene {
		position: absolute;
		inset: 0;
		background: linear-gradient(#7fb0b4, #f3e2b4);
	}
	[data-actor] {
		position: absolute;
		bottom: 10%;
		width: 12%;
		height: 34%;
		background: #17121c;
	}
</style>
