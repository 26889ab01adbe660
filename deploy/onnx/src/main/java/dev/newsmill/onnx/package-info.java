/**
 * Runs sentence-embedding models. It is a jar of its own, since its native code is large and few
 * runs need it. Start with {@link dev.newsmill.onnx.OnnxProvider}.
 */
package dev.newsmill.onnx;
