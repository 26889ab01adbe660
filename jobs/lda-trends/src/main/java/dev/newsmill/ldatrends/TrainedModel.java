package dev.newsmill.ldatrends;

import dev.newsmill.ldatrends.model.TopicModel;

/** A model, and a sentence on where it came from. */
record TrainedModel(TopicModel model, String method) {}
