<script lang="ts">
	import Scene from './Scene.svelte';
</script>

<Scene model={{ phase: 'day', company: [] }} />
