/** Runs ONNX classifiers over pictures, and gathers their scores. */
package org.arboretum.site.classifier;
