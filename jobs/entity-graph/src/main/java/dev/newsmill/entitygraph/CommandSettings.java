package dev.newsmill.entitygraph;

/** The settings of one of the job's commands. */
sealed interface CommandSettings permits IndexSettings, GraphSettings {}
